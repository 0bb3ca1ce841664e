function solvers = solvers_hamiltonian()
%SOLVERS_HAMILTONIAN The Riccati equation and the H-infinity norm, by the control package.
solvers = {
    struct('kind', 'riccati', 'id', 'care', 'solve', @riccati, 'mustSolve', '!(unsolvable | indefinite)'), ...
    struct('kind', 'h-infinity-norm', 'id', 'norm', 'solve', @peak_gain)};
end

function output = riccati(problem)
% care takes B and R in place of G = B R^-1 B'. G is scaled to a unit diagonal, so that factoring keeps its grading.
scale = sqrt(abs(diag(problem.G)));
scale(scale == 0) = 1;
unit = problem.G ./ scale ./ scale.';
[vectors, values] = eig((unit + unit.') / 2, 'vector');
% Its zero rows and its rank are kept too, since the root of a rounding error in B would steer a state that G cannot.
values(abs(values) <= numel(values) * eps * max(abs(values))) = 0;
vectors(~any(problem.G, 2), :) = 0;
B = scale .* vectors .* sqrt(abs(values)).';
try
    output.X = care(problem.A, B, problem.Q, diag(1 - 2 * (values < 0)));
catch failure  % care reports every failure as an error
    output = struct('status', 'gave-up', 'message', failure.message);
end
end

function output = peak_gain(problem)
D = zeros(rows(problem.C), columns(problem.B));
if isfield(problem, 'D')
    D = problem.D;
end
system = ss(problem.A, problem.B, problem.C, D);
try  % its tolerance bounds another quantity than the case's does
    [output.norm, output.frequency] = norm(system, Inf, problem.tolerance / 100);
catch failure
    output = struct('status', 'gave-up', 'message', failure.message);
end
end
