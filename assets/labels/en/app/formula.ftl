formula-too-long = a formula may have at most { $limit } characters
formula-too-deep = a formula may have at most { $limit } levels
formula-unfinished = the formula is not finished
formula-unexpected = cannot read “{ $text }” at position { $position }
formula-division-by-zero = the formula divides by zero
formula-no-real-value = the formula has no real value
formula-too-large = the formula's value is too large
