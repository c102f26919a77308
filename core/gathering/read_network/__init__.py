"""Reading the tree in a layer of lines, however they were drawn. `drawn_tree.drawn_plan` runs these steps:

1. `pieces` cuts the lines wherever an end, a well or a plant lies on them.
2. `gaps` joins what lies within the joining distance, by Kruskal's method.
3. `drawn_tree` directs the pieces towards the outlets, and refuses loops and parts that reach none.
4. `overlaps` warns of lines that run over or beside one another.
"""
