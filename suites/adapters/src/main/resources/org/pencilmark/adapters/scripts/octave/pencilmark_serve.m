function pencilmark_serve(name, version, solvers)
%PENCILMARK_SERVE Serves functions as solvers for Pencilmark, until the input closes.
%   SOLVERS is a struct, or a cell array of them, with the fields id, kind and solve, and optionally accepts,
%   mustSolve, preservesStructure and sparse.
%
%   solve takes a struct of the input fields, with tags and, where the kind has one, tolerance. Vectors are columns,
%   lists are cell arrays, expressions are function handles, and indices count from 0. It returns a struct of the output
%   fields, in which it may also set iterations, evaluations, message, and a status of 'gave-up', 'no-solution' or
%   'unsupported'.

if ~iscell(solvers)
    solvers = num2cell(solvers);
end
while true
    try
        line = input('', 's');  % fgetl would wait for the line after this one
    catch
        return
    end
    if isempty(line)
        return
    end
    try
        reply = pencilmark_encode(answer(name, version, solvers, line));
    catch failure
        reply = pencilmark_encode(struct('error', failure.message));
    end
    fprintf('\n@@ %s\n', reply);
    if exist('OCTAVE_VERSION', 'builtin')
        fflush(stdout);
    end
end
end

function reply = answer(name, version, solvers, line)
request = pencilmark_decode(line);
if strcmp(request.op, 'hello')
    declared = cellfun(@(solver) rmfield(solver, 'solve'), solvers, 'UniformOutput', false);
    reply = struct('protocol', 1, 'name', name, 'version', version, 'types', true, 'solvers', {declared});
    return
end
solver = solvers{cellfun(@(s) strcmp(s.id, request.solver) && strcmp(s.kind, request.kind), solvers)};
problem = request.input;
problem.tags = request.tags;
if isfield(request, 'tolerance')
    problem.tolerance = request.tolerance;
end
solve = solver.solve;
reply = struct('status', 'solved', 'seconds', zeros(1, request.repeat));
for k = 1:request.repeat
    started = tic;
    output = solve(problem);
    reply.seconds(k) = toc(started);
end
for field = {'status', 'iterations', 'evaluations', 'message'}
    if isfield(output, field{1})
        reply.(field{1}) = output.(field{1});
        output = rmfield(output, field{1});
    end
end
reply.output = output;
end
