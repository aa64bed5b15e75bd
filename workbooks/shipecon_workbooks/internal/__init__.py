"""All that the add-in may take from the workbooks. Each module loads only its own job, to start quickly."""
