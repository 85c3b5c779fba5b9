"""The input tables of studies, a module for each subject. They are stored with their study, not by `cxc load`."""
