"""A module for each kind of study, named after it and holding a `STUDY`. Keep top-level imports light."""
