# Fragments end in `rc` or have no extension, like other programs' files, hence --skip-unrelated.
# One process for all files, so that a finding in a shared file appears once.
- id: gtkrc-lint
  name: gtkrc-tools lint
  description: Report what GTK refuses in a gtkrc, and what it ignores without a word.
  entry: gtkrc-tools lint --skip-unrelated
  language: node
  files: &gtkrc '(^|/)(\.?gtkrc(-[\w-]+|-[12]\.\d[\w-]*|\.mine|\.key\.\w+|[._][\w-]{3,})?|[^./][^/]*rc|gtk(-[12]\.\d)?/(.+/)?[^./]+)(\.(?!in$|sh$|md$|py$)[a-z]{2}|\.[a-z]{2,3}_[A-Z]{2}[\w.]*)?$'
  require_serial: true

- id: gtkrc-fix
  name: gtkrc-tools lint --fix
  description: Apply the safe fixes to a gtkrc, and report what is left.
  entry: gtkrc-tools lint --skip-unrelated --fix
  language: node
  files: *gtkrc
  require_serial: true

- id: gtkrc-format
  name: gtkrc-tools format
  description: Tidy the white space of a gtkrc.
  entry: gtkrc-tools format --skip-unrelated
  language: node
  files: *gtkrc
  require_serial: true

# Any file can be part of a theme, and so can one that the commit removes, hence always_run.
- id: gtkrc-convert-check
  name: gtkrc-tools convert --check
  description: Fail if a conversion in the config's `convert` list is not current.
  entry: gtkrc-tools convert --check
  language: node
  pass_filenames: false
  always_run: true
