"""Looking after a workspace: the inbox, the months that are due to be built, `cxc gc` and `cxc repair`."""
