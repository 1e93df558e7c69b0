"""What a reader of the assessment must be told beside the verdicts. No finding changes one."""
