% A provider to start from. Your own method goes in my_eig.m.
addpath(fileparts(mfilename('fullpath')));
solver = struct('kind', 'standard-eigen', 'id', 'eig', 'accepts', 'all', 'solve', @my_eig);
pencilmark_serve('mine', '0.1', solver);
