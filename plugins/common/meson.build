# Code that plugins share: one folder a subject, each declaring a dependency.
subdir('algebra')
subdir('graph')
subdir('neighbours')
subdir('plane')
subdir('spacing')
subdir('classes')
subdir('language')
subdir('terms')
