"""dbt itself: on our project with a workspace's inputs, and our results as a team's sources."""
