"""The price ladder: depth on a static price column, and one-click orders."""
