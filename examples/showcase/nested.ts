interface Track { title: string; seconds: number }
interface Album { name: string; tracks: Track[] }

declare const albums: Album[];

const recent = albums.toReversed().slice(0, 5);

function titlesOf(album: Album) {
  return album.tracks.map((track) => track.title).toSorted();
}

export const listing = recent
  .filter((album) => titlesOf(album).length > 0)
  .flatMap((album) =>
    album.tracks
      .filter((track) => track.seconds > 60)
      .map((track) => ({ album, words: track.title.split(' ').map((word) => word.length) })),
  )
  .map((entry) => entry.album)
  .map(titlesOf);
