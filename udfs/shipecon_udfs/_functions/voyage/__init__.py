"""What a voyage earns."""
