"""All that the layers above may take from the models, by subject. It is no part of the public promise."""
