"""The exact choice of methods under the joint limits."""
