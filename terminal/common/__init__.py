"""Parts that know of trading and that several panels share."""
