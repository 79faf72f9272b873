#!/usr/bin/env bash
#SBATCH --job-name=orbitals
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=30
#SBATCH --output=orbitals-%A-%a.log
#
# Draws one shard of an atlas in each task of a job array. The arguments go to `orbitals render`.
# From a folder that all nodes share, with `orbitals` on the PATH:
#
#   job=$(sbatch --parsable atlas.slurm --nmax 12)
#   sbatch --dependency=afterany:$job --wrap 'orbitals merge shards/* -o atlas && orbitals verify atlas'
#
# For molecules, name their files: `atlas.slurm jobs/*/*.molden --mo homo-2..lumo+2`. A task that
# cannot read one draws the rest and fails, which is why the merge waits for any end. It refuses to
# run while a shard is unfinished.
#
# `sbatch --array=1-N` changes the number of shards, while there is no shards/ yet. After a failure or
# a timeout, submit some tasks again (`sbatch --array=3 atlas.slurm --nmax 12`), or all of them: each
# keeps what it has drawn.
set -euo pipefail

task=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch}
first=$SLURM_ARRAY_TASK_MIN
count=$SLURM_ARRAY_TASK_COUNT

# Slurm describes only this submission, so the first one's array is kept for the retries.
array=shards/.array
if [[ ! -f $array ]]; then
  # What is not a whole array from 0 or 1 is taken as a part of the one at the top.
  if ((first > 1 || count == 1 || ${SLURM_ARRAY_TASK_MAX:-first + count - 1} >= first + count)); then
    first=1 count=8
  fi
  mkdir -p shards
  echo "$first $count" >"$array.$task"
  mv "$array.$task" "$array"
fi
read -r first count <"$array"

shard=$((task - first + 1))
if ((shard < 1 || shard > count)); then
  echo "atlas.slurm: task $task is not one of the $count in shards/: remove that folder, and submit a whole array" >&2
  exit 2
fi
exec orbitals render "$@" --shard "$shard/$count" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" -o "shards/$shard"
