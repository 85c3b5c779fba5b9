"""Schedules and sensors. Only the UI loads them."""
