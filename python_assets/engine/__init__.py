"""Runs the compiled rules on stored inputs, checks the outcome, and publishes each month's revision."""
