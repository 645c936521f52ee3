// The tags of EXIF 2.3, under GraphicsMagick's names where those differ.

export const IMAGE_TAGS: Readonly<Record<number, string>> = Object.fromEntries(
  Array.from(
    `
    0001=InteroperabilityIndex 0002=InteroperabilityVersion 0100=ImageWidth 0101=ImageLength 0102=BitsPerSample
    0103=Compression 0106=PhotometricInterpretation 010a=FillOrder 010d=DocumentName 010e=ImageDescription 010f=Make
    0110=Model 0111=StripOffsets 0112=Orientation 0115=SamplesPerPixel 0116=RowsPerStrip 0117=StripByteCounts
    011a=XResolution 011b=YResolution 011c=PlanarConfiguration 0128=ResolutionUnit 012d=TransferFunction
    0131=Software 0132=DateTime 013b=Artist 013c=HostComputer 013e=WhitePoint 013f=PrimaryChromaticities
    0142=TileWidth 0143=TileLength 0156=TransferRange 0200=JPEGProc 0201=JPEGInterchangeFormat
    0202=JPEGInterchangeFormatLength 0211=YCbCrCoefficients 0212=YCbCrSubSampling 0213=YCbCrPositioning
    0214=ReferenceBlackWhite 1000=RelatedImageFileFormat 828d=CFARepeatPatternDim 828e=CFAPattern 828f=BatteryLevel
    8298=Copyright 829a=ExposureTime 829d=FNumber 83bb=IPTC/NAA 8769=ExifOffset 8773=InterColorProfile
    8822=ExposureProgram 8824=SpectralSensitivity 8825=GPSInfo 8827=ISOSpeedRatings 8828=OECF 9000=ExifVersion
    9003=DateTimeOriginal 9004=DateTimeDigitized 9010=OffsetTime 9011=OffsetTimeOriginal 9012=OffsetTimeDigitized
    9101=ComponentsConfiguration 9102=CompressedBitsPerPixel 9201=ShutterSpeedValue 9202=ApertureValue
    9203=BrightnessValue 9204=ExposureBiasValue 9205=MaxApertureValue 9206=SubjectDistance 9207=MeteringMode
    9208=LightSource 9209=Flash 920a=FocalLength 9214=SubjectArea 927c=MakerNote 9286=UserComment 9290=SubSecTime
    9291=SubSecTimeOriginal 9292=SubSecTimeDigitized a000=FlashPixVersion a001=ColorSpace a002=ExifImageWidth
    a003=ExifImageLength a005=InteroperabilityOffset a20b=FlashEnergy a20c=SpatialFrequencyResponse
    a20e=FocalPlaneXResolution a20f=FocalPlaneYResolution a210=FocalPlaneResolutionUnit a214=SubjectLocation
    a215=ExposureIndex a217=SensingMethod a300=FileSource a301=SceneType a302=CFAPattern a401=CustomRendered
    a402=ExposureMode a403=WhiteBalance a404=DigitalZoomRatio a405=FocalLengthIn35mmFilm a406=SceneCaptureType
    a407=GainControl a408=Contrast a409=Saturation a40a=Sharpness a40b=DeviceSettingDescription
    a40c=SubjectDistanceRange a420=ImageUniqueID a430=CameraOwnerName a431=BodySerialNumber a432=LensSpecification
    a433=LensMake a434=LensModel
    `.matchAll(/(\w+)=(\S+)/g),
    ([, tag, name]) => [Number(`0x${tag}`), name],
  ),
);

/** Numbered from 0, without a gap. */
export const GPS_TAGS: readonly string[] = `
  VersionID LatitudeRef Latitude LongitudeRef Longitude AltitudeRef Altitude TimeStamp Satellites Status MeasureMode
  DOP SpeedRef Speed TrackRef Track ImgDirectionRef ImgDirection MapDatum DestLatitudeRef DestLatitude
  DestLongitudeRef DestLongitude DestBearingRef DestBearing DestDistanceRef DestDistance ProcessingMethod
  AreaInformation DateStamp Differential
`
  .trim()
  .split(/\s+/)
  .map((name) => `GPS${name}`);
