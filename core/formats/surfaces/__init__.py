"""Surfaces as mapping and modeling programs export them: Irap, ZMAP+, CPS-3 and XYZ."""
