"""Declarations, a folder for each subject. The catalogue finds every module here by itself."""
