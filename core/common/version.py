"""The version that outputs record. A test keeps it equal to the one in metadata.txt."""

VERSION = "0.2.0"
