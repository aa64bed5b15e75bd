"""All that the layers above may take from the worksheet functions. It is no part of the public promise."""
