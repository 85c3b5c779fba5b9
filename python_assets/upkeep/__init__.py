"""What keeps a workspace current with nobody at the keyboard: the inbox, and the months that are due."""
