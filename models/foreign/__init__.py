"""The BSUIR textbook's models for imported parts (its chapter 6), an adaptation of MIL-HDBK-217F."""
