"""Proving a revision: its files match their hashes, its records agree, and its inputs give its results."""

from python_assets.audit.verify.verdict import Finding, Verification, verify_revision

__all__ = ["Finding", "Verification", "verify_revision"]
