/* The board's USB serial port: a pty behind a symbolic link, which outlasts a replug. */
#include <asm/termbits.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "rig.h"

static int pty = -1;
static const char *link_path;
static bool is_open;
static unsigned baud = 9600;

static uint8_t from_host[256];
static int from_host_count, from_host_taken;

/* Large, so that a host held up by a busy machine loses nothing. */
static uint8_t to_host[1 << 20];
static size_t to_host_count;

void port_plug(const char *path) {
    struct termios2 settings;
    pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (pty < 0 || grantpt(pty) != 0 || unlockpt(pty) != 0 || ioctl(pty, TCGETS2, &settings) != 0) {
        fail("pty");
    }
    settings.c_iflag = settings.c_oflag = settings.c_lflag = 0;
    ioctl(pty, TCSETS2, &settings);
    close(open(ptsname(pty), O_RDWR | O_NOCTTY)); /* from now on, POLLHUP means closed */
    link_path = path;
    if (symlink(ptsname(pty), path) != 0) {
        fail(path);
    }
}

void port_unplug(void) {
    if (pty >= 0) {
        unlink(link_path);
        close(pty);
        pty = -1;
    }
}

bool port_just_opened(void) {
    struct pollfd request = {.fd = pty};
    bool was_open = is_open;
    is_open = pty >= 0 && poll(&request, 1, 0) == 0;
    return is_open && !was_open;
}

void port_exchange(void) {
    if (!is_open) {
        to_host_count = 0;
        return;
    }
    ssize_t written = to_host_count == 0 ? 0 : write(pty, to_host, to_host_count);
    if (written > 0) {
        memmove(to_host, to_host + written, to_host_count -= written);
    }
    if (from_host_taken >= from_host_count) {
        from_host_taken = 0;
        from_host_count = read(pty, from_host, sizeof from_host);
    }
    struct termios2 settings;
    if ((written > 0 || from_host_count > 0) && ioctl(pty, TCGETS2, &settings) == 0 && settings.c_ospeed != 0) {
        baud = settings.c_ospeed;
    }
}

unsigned port_baud(void) { return baud; }

int port_take(void) { return from_host_taken < from_host_count ? from_host[from_host_taken++] : -1; }

void port_put(uint8_t byte) {
    if (to_host_count < sizeof to_host) {
        to_host[to_host_count++] = byte;
    }
}
