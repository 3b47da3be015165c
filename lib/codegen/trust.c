#define _GNU_SOURCE /* ST_NOEXEC */
#include "codegen/trust.h"

#include <grp.h>
#include <pwd.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/xattr.h>
#include <unistd.h>

/* A group that does not fit has many members. */
enum { ACCOUNT_BYTES = 4096 };

static bool has_trusted_owner(const struct stat *about) {
    return about->st_uid == geteuid() || about->st_uid == 0;
}

bool trust_file(const struct stat *about) {
    return has_trusted_owner(about) && (about->st_mode & (S_IWGRP | S_IWOTH)) == 0;
}

/* A user private group is the user's primary one, has the user's name, and lists nobody else. */
static bool is_private_group(gid_t id) {
    char user_text[ACCOUNT_BYTES];
    char group_text[ACCOUNT_BYTES];
    struct passwd user;
    struct group group;
    struct passwd *found_user = NULL;
    struct group *found_group = NULL;
    (void)getpwuid_r(geteuid(), &user, user_text, sizeof user_text, &found_user);
    (void)getgrgid_r(id, &group, group_text, sizeof group_text, &found_group);
    if (found_user == NULL || found_group == NULL || user.pw_gid != id ||
        strcmp(user.pw_name, group.gr_name) != 0) {
        return false;
    }
    for (char **member = group.gr_mem; *member != NULL; member++) {
        if (strcmp(*member, user.pw_name) != 0) {
            return false;
        }
    }
    return true;
}

/* Where each user has a private group, mkdir makes folders that the group may write to. With an
 * access control list, the group's bit stands for all who are listed. */
static bool others_may_write(const char *path, const struct stat *about) {
    if (!has_trusted_owner(about) || (about->st_mode & S_IWOTH) != 0) {
        return true;
    }
    return (about->st_mode & S_IWGRP) != 0 &&
           (!is_private_group(about->st_gid) ||
            getxattr(path, "system.posix_acl_access", NULL, 0) > 0);
}

decader_status trust_folder(const char *path, const struct stat *about, failure *record) {
    if (others_may_write(path, about)) {
        return failure_set(record, DECADER_UNSUPPORTED,
                           "the kernel cache %s is not used, since another user may write to it; "
                           "it must be yours or root's, with chmod go-w",
                           path);
    }
    struct statvfs system;
    if (statvfs(path, &system) == 0 && (system.f_flag & ST_NOEXEC) != 0) {
        return failure_set(record, DECADER_UNSUPPORTED,
                           "the kernel cache %s is on a file system that is mounted noexec; "
                           "DECADER_CACHE may name another",
                           path);
    }
    return DECADER_OK;
}
