"""The submission, the assessment, money, errors and strict YAML."""
