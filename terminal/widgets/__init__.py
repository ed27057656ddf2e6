"""Parts that panels are made of: tables, inputs, forms and dialogs."""
