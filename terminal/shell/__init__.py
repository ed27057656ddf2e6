"""The application, its windows, docks and menus."""
