# Code that plugins share: one folder a subject, each declaring a dependency.
subdir('graph')
subdir('neighbours')
subdir('plane')
subdir('spacing')
subdir('classes')
