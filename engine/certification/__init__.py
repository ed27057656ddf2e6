"""Walks an order system through a suite of cases, and judges what it sends and believes."""
