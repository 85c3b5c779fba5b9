"""Spanish and English: the sentences of the pages and explanations, and the words for the rules' quantities."""
