"""Each parameter, declared once. A group of them is a dataclass that holds their values in SI."""
