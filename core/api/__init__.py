"""The jobs as Python functions on files, without QGIS."""
