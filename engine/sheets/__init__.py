"""Order sheets: reading them, rehearsing them and playing them."""
