function solvers = solvers_textbook()
%SOLVERS_TEXTBOOK Octave's own routines for the textbook kinds, and dlyap of the control package.
regular = '!(unsolvable | badly-scaled)';
solvers = {
    offer('linear-system', 'mldivide', '!least-squares', regular, @(p) heeding(@() struct('x', p.A \ p.b))), ...
    offer('linear-system', 'mldivide-least-squares', 'least-squares', 'all', @(p) quietly(@() struct('x', p.A \ p.b))), ...
    offer('matrix-inverse', 'inv', 'inverse', regular, @(p) heeding(@() struct('X', inv(p.A)))), ...
    offer('matrix-inverse', 'pinv', 'moore-penrose', 'all', @(p) struct('X', pinv(p.A))), ...
    offer('factorization', 'qr', 'qr', 'all', @qr_factors), ...
    offer('factorization', 'lu', 'lu', 'all', @lu_factors), ...
    offer('factorization', 'chol', 'cholesky', 'positive-definite', @cholesky_factor), ...
    offer('factorization', 'hess', 'hessenberg', 'all', @(p) similarity(@hess, p.A)), ...
    offer('factorization', 'schur', 'schur', 'all', @(p) similarity(@schur, p.A)), ...
    offer('subspace', 'orth', 'range', 'all', @(p) struct('basis', orth(p.A))), ...
    offer('subspace', 'null', 'null', 'all', @(p) struct('basis', null(p.A))), ...
    offer('sylvester', 'sylvester', 'continuous', '!unsolvable', @(p) struct('X', sylvester(p.A, p.B, p.C))), ...
    offer('sylvester', 'dlyap', 'discrete & real', '!unsolvable', @discrete), ...
    offer('matrix-function', 'sqrtm', 'sqrt & !unsolvable', 'all', @(p) struct('F', sqrtm(p.A)))};
end

function solver = offer(kind, id, accepts, must_solve, solve)
solver = struct('kind', kind, 'id', id, 'accepts', accepts, 'mustSolve', must_solve, 'solve', solve);
end

function output = heeding(compute)
% Octave warns of a matrix that is singular to working precision, and disowns the result.
lastwarn('');
output = compute();
[message, id] = lastwarn();
if any(strcmp(id, {'Octave:singular-matrix', 'Octave:nearly-singular-matrix'}))
    output = struct('status', 'gave-up', 'message', message);
elseif any(structfun(@(result) isscalar(result) && ~isfinite(result), output))  % a scalar is divided without a warning
    output = struct('status', 'gave-up', 'message', 'division by zero');
end
end

function output = quietly(compute)
% After that warning, the backslash returns the shortest least-squares solution.
warning('off', 'Octave:singular-matrix', 'local');
warning('off', 'Octave:nearly-singular-matrix', 'local');
output = compute();
end

function output = qr_factors(problem)
[output.Q, output.R] = qr(problem.A, 0);
end

function output = lu_factors(problem)
[output.L, output.U, order] = lu(problem.A, 'vector');
output.permutation = order - 1;
end

function output = cholesky_factor(problem)
[output.L, failed] = chol(problem.A, 'lower');
if failed
    output = struct('status', 'gave-up', 'message', 'the matrix is not positive definite');
end
end

function output = similarity(routine, A)
[output.Q, output.T] = routine(A);
end

function output = discrete(problem)
try
    output.X = dlyap(problem.A, problem.B, -problem.C);
catch failure  % dlyap reports every failure as an error
    output = struct('status', 'gave-up', 'message', failure.message);
end
end
