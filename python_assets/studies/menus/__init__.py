"""The menus of every assignment: who may take one, and where the inputs come from."""
