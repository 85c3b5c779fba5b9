"""What-ifs: the same engine and inputs, under rules with some parameters, prices or assignments overridden."""
