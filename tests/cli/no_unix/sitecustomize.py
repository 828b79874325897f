"""Takes away what Python lacks on Windows, from each process that has this folder on its path."""

import asyncio  # noqa: F401  Its code for Unix needs some of the names below as it is imported.
import mimetypes
import os
import select
import signal
import socket
import sys
import time
import warnings

# os.uname stays, since numpy calls it wherever sys.platform is "linux".
TAKEN = {
    os: """chown chroot confstr eventfd fchdir fchown fdatasync fork forkpty fwalk getegid geteuid
        getgid getloadavg getpgid getpgrp getpriority getsid getuid killpg lchown lockf mkfifo nice
        openpty pipe2 posix_spawn pread pwrite readv register_at_fork sched_getaffinity
        sched_setaffinity sched_yield sendfile setpgid setpriority setsid statvfs sync sysconf
        wait wait3 wait4 waitid writev O_CLOEXEC O_DIRECTORY O_NOFOLLOW O_NONBLOCK WNOHANG""",
    signal: """SIGALRM SIGBUS SIGCHLD SIGCONT SIGHUP SIGKILL SIGPIPE SIGQUIT SIGSTOP SIGTSTP SIGUSR1
        SIGUSR2 SIGWINCH alarm pause pthread_kill pthread_sigmask setitimer siginterrupt sigwait""",
    select: "epoll poll",
    socket: "SO_REUSEPORT MSG_DONTWAIT",
    time: "clock_gettime clock_gettime_ns tzset",
}

if __name__ == "sitecustomize":  # and not as pytest looks for doctests
    for module, names in TAKEN.items():
        for name in names.split():
            vars(module).pop(name, None)
    os.supports_dir_fd.clear()
    sys.modules.update(dict.fromkeys(["fcntl", "grp", "pty", "pwd", "resource", "termios", "tty"]))

    # As in many a Windows registry.
    mimetypes.add_type("text/plain", ".js")
    # A text file without a stated encoding would be read in the machine's code page.
    warnings.filterwarnings("error", category=EncodingWarning, module="axisfit")
