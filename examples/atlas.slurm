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
#   sbatch --dependency=afterok:$job --wrap 'orbitals merge shards/* -o atlas && orbitals verify atlas'
#
# `sbatch --array=1-N` changes the number of shards. After a failure or a timeout, submit the whole
# array again: each task keeps what it has drawn.
set -euo pipefail

shard=$((${SLURM_ARRAY_TASK_ID:?submit this script with sbatch} - SLURM_ARRAY_TASK_MIN + 1))
exec orbitals render "$@" --shard "$shard/$SLURM_ARRAY_TASK_COUNT" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" -o "shards/$shard"
