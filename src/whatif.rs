//! Goal seek, data tables, sensitivity and simulation, for any worksheet.
