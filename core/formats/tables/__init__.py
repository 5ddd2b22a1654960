"""Tables as people save them: delimited text, Geo-EAS and spreadsheets."""
