# yaml-language-server: $schema=schemas/relbase.schema.json

# language: ru            # of the reports: en or ru
# formats: [html, pdf]    # also xlsx
# schedule: "0 2 * * *"   # when `relbase ui` recomputes the portfolio

# What holds for every device that does not say otherwise:
# defaults:
#   environment: ground_fixed
#   temperature: 40
#   quality: commercial
