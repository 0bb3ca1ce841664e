#!/bin/sh
# Runs one shard of a benchmark in each task of a Slurm job array, whose indices must start at 0:
#
#   job=$(sbatch --parsable --array=0-7 slurm-array.sh /path/to/pencilmark bench --kind lcp)
#   sbatch --dependency="afterany:$job" --wrap '/path/to/pencilmark report shards/*/results.jsonl --out merged'
#
# A task that is requeued goes on where it stopped. Each has a node to itself, so that nothing disturbs its times.
#SBATCH --job-name=pencilmark
#SBATCH --exclusive
#SBATCH --requeue
#SBATCH --output=pencilmark-%A-%a.log
exec "$@" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --out "shards/$SLURM_ARRAY_TASK_ID" --resume
