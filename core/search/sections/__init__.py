"""The search on drawn sections, which is exact for their grid."""
