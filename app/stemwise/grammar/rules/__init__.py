"""Running the sound rules, and explaining what they did."""
