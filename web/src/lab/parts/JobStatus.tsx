import { Play, Square, X } from "lucide-preact";
import { IconButton } from "../../ui/IconButton";
import type { Job } from "../job";
import { lab } from "../text/lab";

export function Failure({ job }: { job: Job }) {
  if (!job.failure.value) return null;
  return (
    <p class="failure" role="alert">
      {job.failure.value}
    </p>
  );
}

/** A bar while the job runs, and its failure if it fails. */
export function JobStatus({ job, canStop }: { job: Job; canStop?: boolean }) {
  const progress = job.progress.value;
  if (!progress) return <Failure job={job} />;
  return (
    <div class="lab-progress">
      <small>{progress.text}</small>
      <progress aria-label={lab.progress} value={progress.share} />
      {canStop && <IconButton icon={X} label={lab.stop} onClick={() => job.cancel()} />}
    </div>
  );
}

interface ButtonProps {
  job: Job;
  label: string;
  isReady?: boolean;
  start: () => void;
}

/** One button to start and to cancel, so that the focus stays where it is. */
export function JobButton({ job, label, isReady = true, start }: ButtonProps) {
  const isRunning = job.progress.value !== undefined;
  const press = () => (isRunning ? job.cancel() : isReady && start());
  return (
    <button
      type="button"
      class={isRunning ? "button lab-run" : "button lab-run primary"}
      aria-disabled={!isRunning && !isReady}
      onClick={press}
    >
      {isRunning ? <Square aria-hidden /> : <Play aria-hidden />}
      {isRunning ? lab.cancel : label}
    </button>
  );
}
