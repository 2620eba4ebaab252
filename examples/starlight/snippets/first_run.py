from tidepool import Pool

pool = Pool("/srv/backups", daily=7, weekly=4)
print(f"{len(pool.expired())} snapshots can go")
