% GNU Octave, called as its documentation says. Each solvers_*.m beside this file adds a family's solvers.
here = fileparts(mfilename('fullpath'));
addpath(here);
crash_dumps_octave_core(false);
pkg load control
solvers = {};
for file = dir(fullfile(here, 'solvers_*.m')).'
    solvers = [solvers, feval(file.name(1:end - 2))];
end
pencilmark_serve('octave', version(), solvers);
